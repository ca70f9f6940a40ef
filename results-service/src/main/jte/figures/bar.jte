@import io.answerwatcher.results.display.Show
@param double share
@param String tone = ""
<svg class="bar ${tone}" aria-hidden="true"><rect width="${Show.width(share)}" height="100%" rx="4"></rect></svg>
