@import io.answerwatcher.core.configfile.Problem
@import io.answerwatcher.core.configfile.Severity
@import io.answerwatcher.results.dashboard.frame.Visit
@import io.answerwatcher.results.display.Show
@import java.util.List
@param Visit visit
@param List<Problem> page
<ul class="entries">
  @for(var problem : page.stream().limit(50).toList())
    <li>
      <p class="actions">
        <span class="badge ${problem.severity() == Severity.ERROR ? "bad" : "warn"}">${Show.words(problem.severity().word())}</span>
        @if(problem.line() > 0)<button type="button" class="compact" data-line="${problem.line()}">Line ${problem.line()}</button>@endif
      </p>
      <p>@if(!problem.field().isEmpty())<code>${problem.field()}</code>: @endif${problem.message()}</p>
      @if(problem.suggestion() != null)<p class="muted small">${problem.suggestion()}</p>@endif
    </li>
  @else
    <li class="good">No problems found.</li>
  @endfor
  @if(page.size() > 50)<li class="muted">And ${Show.number(page.size() - 50)} more.</li>@endif
</ul>
