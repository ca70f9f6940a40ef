@import io.answerwatcher.results.dashboard.costs.Spending
@import io.answerwatcher.results.display.Address
@import io.answerwatcher.results.display.Show
@param Spending spending
@param Address costs
<div class="meter small">
  <p class="between">
    <span class="muted">Spent in ${Show.month(spending.month())}</span>
    <a href="${costs.text()}">${Show.usd(spending.spentUsd())}@if(spending.limitUsd() != null) of ${Show.usd(spending.limitUsd())}@endif</a>
  </p>
  @if(spending.limitUsd() != null)
    @template.figures.bar(share = spending.share(), tone = spending.tone())
  @endif
</div>
