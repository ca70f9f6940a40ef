@import io.answerwatcher.results.dashboard.frame.Visit
@import io.answerwatcher.results.display.Address
@param Visit visit
@param Address to
@param String label
@param String look = null
@param String id = null
<form method="post" action="${to.text()}">
  <input type="hidden" name="_csrf" value="${visit.csrf()}">
  <button class="${look}" id="${id}">${label}</button>
</form>
