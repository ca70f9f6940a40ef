@import io.answerwatcher.results.display.Behind
@import io.answerwatcher.results.display.Show
@import io.answerwatcher.results.metrics.figures.Findings
@param Findings findings
@param Behind behind
<p class="muted small">
  @template.figures.basis(coverage = findings.coverage(), behind = behind)
  @if(findings.branded() != null)
    Questions that name your brand are counted apart:
    <a class="inline" href="${behind.branded().mine()}">${Show.of(findings.branded().mine().mentions(), findings.branded().answers())} answers</a> to them name it.
  @endif
</p>
