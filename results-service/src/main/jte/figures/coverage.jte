@import io.answerwatcher.results.display.Behind
@import io.answerwatcher.results.metrics.figures.Findings
@import io.answerwatcher.results.display.Show
@import io.answerwatcher.results.display.Wording
@import io.answerwatcher.results.metrics.selection.Narrowing
@param Findings findings
@param Behind behind
!{var coverage = findings.coverage();}
<p class="muted small">
  @if(coverage.answers() > 0)
    Based on <a class="inline" href="${behind.all()}">${Show.count(coverage.answers(), "answer")}</a> ${Wording.origin(coverage)}.
  @endif
  @if(coverage.partial())
    <span class="badge warn">Partial</span> Not counted, and never taken for absence:
    @for(var part : gg.jte.support.ForSupport.of(Wording.leftOut(coverage)))
      <a class="inline" href="${behind.those(Narrowing.standing(part.get().standing()))}">${Show.number(part.get().queries())} ${Wording.of(part.get().standing())}</a>${part.isLast() ? "." : ","}
    @endfor
  @endif
  @if(findings.branded() != null)
    Questions that name your brand are counted apart:
    <a class="inline" href="${behind.branded().mine()}">${Show.of(findings.branded().mine().mentions(), findings.branded().answers())} answers</a> to them name it.
  @endif
</p>
