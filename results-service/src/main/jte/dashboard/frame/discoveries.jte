@import io.answerwatcher.results.dashboard.frame.Filters
@import io.answerwatcher.results.dashboard.frame.Heading
@import io.answerwatcher.results.dashboard.frame.Visit
@import io.answerwatcher.results.display.Behind
@import io.answerwatcher.results.metrics.figures.Discovery
@import io.answerwatcher.results.metrics.figures.Top
@param Visit visit
@param Heading heading
@param Filters filters
@param Top<Discovery> discoveries
@param Behind behind
@param String more = null
@template.figures.discoveries(discoveries = discoveries, behind = behind, more = more, action = !visit.mayEdit() ? null : name -> @`
  <form method="post" action="${filters.carriedTo(heading.at("competitors")).text()}">
    <input type="hidden" name="_csrf" value="${visit.csrf()}">
    <button class="compact" name="name" value="${name}" aria-label="Watch ${name}">Watch</button>
  </form>
`)
