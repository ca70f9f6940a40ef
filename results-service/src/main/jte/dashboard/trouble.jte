@import io.answerwatcher.results.dashboard.frame.ErrorPages
@import io.answerwatcher.results.dashboard.frame.Places
@import io.answerwatcher.results.dashboard.frame.Visit
@param Visit visit
@param ErrorPages.Trouble page
@template.dashboard.frame.page(visit = visit, title = page.title(), content = @`
  <section class="card door stack">
    <h1>${page.title()}</h1>
    <p class="notice bad">${page.detail()}</p>
    <a class="button" href="${page.back().text()}">${page.back().equals(Places.HOME) ? "All clients" : "Go back"}</a>
  </section>
`)
