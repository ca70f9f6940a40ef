@import io.answerwatcher.results.display.Behind
@import io.answerwatcher.results.display.Show
@import io.answerwatcher.results.display.Wording
@import io.answerwatcher.results.metrics.figures.Coverage
@import io.answerwatcher.results.metrics.selection.Narrowing
@param Coverage coverage
@param Behind behind
@if(coverage.answers() > 0)
  Based on <a class="inline" href="${behind.all()}">${Show.count(coverage.answers(), "answer")}</a> ${Wording.origin(coverage)}.
@endif
@if(coverage.partial())
  <span class="badge warn">Partial</span> Not counted, and never taken for absence:
  @for(var part : gg.jte.support.ForSupport.of(Wording.leftOut(coverage)))
    <a class="inline" href="${behind.those(Narrowing.standing(part.get().standing()))}">${Show.number(part.get().queries())} ${Wording.of(part.get().standing())}</a>${part.isLast() ? "." : ","}
  @endfor
@endif
