@import io.answerwatcher.core.Outcome
@import io.answerwatcher.results.answers.QueryResult
@import io.answerwatcher.results.display.AnswerHtml
@import io.answerwatcher.results.display.Show
@import io.answerwatcher.results.display.Troubles
@param QueryResult query
@param int longest
@if(query.errorCode() != null)
  <p><b>${Troubles.explain(query.errorCode())}</b></p>
  <p class="muted small">${query.error()}</p>
@endif
@if(query.text() != null && !query.text().isBlank())
  <div class="prose" dir="auto">${AnswerHtml.of(Show.cut(query.text(), longest), query.mentions())}</div>
@endif
@if(query.status() == Outcome.TRUNCATED)
  <p class="warn small">The model's token limit cut this answer short.</p>
@endif
