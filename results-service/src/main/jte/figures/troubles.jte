@import io.answerwatcher.core.Purpose
@import io.answerwatcher.results.display.Show
@import io.answerwatcher.results.display.Troubles
@import io.answerwatcher.results.runs.RunSummary
@param RunSummary run
@if(!run.errors().isEmpty())
  <section class="card">
    <header><h2>What went unanswered</h2><p>None of this counts as “not mentioned”.</p></header>
    <ul class="entries">
      @for(var trouble : run.errors())
        <li>
          <h3>${Troubles.explain(trouble.code())}</h3>
          <p>${trouble.modelProvider()}/${trouble.modelName()} · ${Show.count(trouble.count(), trouble.purpose() == Purpose.QUESTION ? "query" : trouble.purpose().word())}@if(trouble.operationId() != null) · ${trouble.operationId()}@endif</p>
          <p class="muted small">${trouble.message()}</p>
        </li>
      @endfor
    </ul>
  </section>
@endif
