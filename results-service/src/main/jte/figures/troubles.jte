@import io.answerwatcher.core.Purpose
@import io.answerwatcher.results.display.Show
@import io.answerwatcher.results.display.Troubles
@import io.answerwatcher.results.display.Wording
@import io.answerwatcher.results.runs.RunSummary
@param RunSummary run
@if(!run.errors().isEmpty())
  <section class="card">
    <header><h2>What went unanswered</h2><p>None of this counts as “not mentioned”.</p></header>
    <ul class="entries">
      @for(var code : run.errors().stream().map(RunSummary.Trouble::code).distinct().toList())
        <li>
          <h3>${Troubles.explain(code)}</h3>
          @for(var trouble : run.errors().stream().filter(each -> each.code().equals(code)).toList())
            <p>${Wording.withProvider(trouble.modelProvider() + "/" + trouble.modelName())} · ${Show.count(trouble.count(), trouble.purpose() == Purpose.QUESTION ? "query" : trouble.purpose().word())}@if(trouble.operationId() != null) · ${trouble.operationId()}@endif</p>
            @if(!code.equals("cancelled"))<p class="muted small">${trouble.message()}</p>@endif
          @endfor
        </li>
      @endfor
    </ul>
  </section>
@endif
