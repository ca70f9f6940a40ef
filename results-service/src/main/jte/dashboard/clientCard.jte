@import io.answerwatcher.results.dashboard.clients.ClientPages
@import io.answerwatcher.results.dashboard.frame.Places
@import io.answerwatcher.results.display.Periods
@import io.answerwatcher.results.display.Plot
@import io.answerwatcher.results.display.Show
@import io.answerwatcher.results.display.Wording
@import io.answerwatcher.results.metrics.selection.Selection
@param ClientPages.Card card
@param Selection period
!{var heading = card.heading();}
!{var glance = card.glance();}
!{var change = glance.change();}
!{var run = card.lastRun();}
<article class="card client">
  <div class="between">
    <h3><a href="${heading.at().text()}">${heading.name()}</a></h3>
    @if(heading.paused())
      <span class="badge warn">Paused</span>
    @elseif(change.difference() != null)
      <span class="badge ${Wording.tone(change)}">${Show.points(change.difference())} · ${Wording.of(change)}</span>
    @endif
  </div>
  @if(glance.coverage().answers() == 0)
    <p class="muted">No counted answers in these ${Periods.USUAL_DAYS} days.</p>
  @else
    !{var trend = card.trend();}
    !{var plot = Plot.over(trend, 300, 64);}
    <div>
      <p class="figure"><a href="${Places.behind(heading.key(), period).mine()}">${Show.percent(glance.mine().visibility())}</a> <span class="muted unit">visibility</span></p>
      <p class="muted small">
        Named in ${Show.of(glance.mine().mentions(), glance.coverage().answers())} answers · likely ${Wording.interval(glance.mine())}
        @if(glance.coverage().importedAnswers() > 0) · ${Show.number(glance.coverage().importedAnswers())} imported@endif
        @if(glance.coverage().partial()) · partial@endif
      </p>
      @if(trend.size() > 1)
        <svg class="spark" viewBox="0 -2 300 66" preserveAspectRatio="none" aria-hidden="true">
          <polygon points="0,64 ${plot.line(trend)} 300,64"></polygon>
          <polyline points="${plot.line(trend)}"></polyline>
        </svg>
      @endif
    </div>
  @endif
  @template.dashboard.frame.spending(spending = card.spending(), costs = heading.at("costs"))
  <footer class="small">
    @if(run == null)
      <p class="muted">No run yet</p>
    @else
      <a class="between" href="${heading.at("runs", run.runId()).text()}">
        <span class="muted">Last run ${Show.time(run.timestampUtc())}</span>
        <span class="badge ${Wording.tone(run.status())}">${Wording.of(run.status())}</span>
      </a>
    @endif
    @if(heading.nextRunAt() != null)<p class="muted">Next run ${Show.time(heading.nextRunAt())}</p>@endif
  </footer>
</article>
