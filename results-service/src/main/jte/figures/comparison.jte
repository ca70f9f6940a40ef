@import io.answerwatcher.results.display.Periods
@import io.answerwatcher.results.display.Show
@import io.answerwatcher.results.display.Wording
@import io.answerwatcher.results.metrics.figures.Comparison
@import io.answerwatcher.results.metrics.selection.Selection
@param Comparison comparison
@param Selection selection
@if(comparison != null)
  <p class="muted small">
    @if(comparison.matchedPairs() == 0)
      No change is given: no question was put to the same model in ${Periods.describe(selection.previous())}.
    @else
      Change is against ${Periods.describe(selection.previous())}, on the
      ${Show.count(comparison.matchedPairs(), "pair")} of question and model that both periods share
      (${Show.number(comparison.matchedAnswersBefore())} answers then, ${Show.number(comparison.matchedAnswersAfter())} now).
      @if(Wording.sourcesDiffer(comparison))
        <span class="badge warn">Source changed</span>
        That period has ${Show.count(comparison.before().answers(), "answer")} ${Wording.origin(comparison.before())},
        and a chat app can answer otherwise than an API.
      @endif
    @endif
    @for(var model : comparison.modelChanges())
      <span class="badge warn">Model changed</span>
      ${model.series()} was answered by ${String.join(", ", model.before())}, and now by ${String.join(", ", model.after())}.
    @endfor
  </p>
@endif
