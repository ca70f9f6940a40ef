@import io.answerwatcher.results.display.Behind
@import io.answerwatcher.results.metrics.figures.Findings
@import io.answerwatcher.results.display.Show
@import io.answerwatcher.results.display.Wording
@import io.answerwatcher.results.metrics.figures.BrandFigures
@import io.answerwatcher.results.metrics.selection.Matched
@import io.answerwatcher.results.metrics.selection.Naming
@param Findings findings
@param Behind behind
!{var mine = findings.visibility().mine();}
!{var answers = findings.visibility().answers();}
!{var change = findings.comparison() == null ? null : findings.comparison().mine();}
<div class="tiles">
  <section class="card tile">
    <h2>Visibility</h2>
    <p class="figure"><a href="${behind.mine()}">${Show.percent(mine.visibility())}</a></p>
    <p class="muted small">${Show.of(mine.mentions(), answers)} answers · <span class="whole">likely ${Wording.interval(mine)}</span></p>
  </section>
  <section class="card tile">
    @if(change != null && change.difference() != null)
      <h2 class="between">Change <span class="badge ${Wording.tone(change)}">${Wording.of(change)}</span></h2>
      <p class="figure">${Show.points(change.difference())}</p>
      <p class="muted small">
        <a class="inline" href="${behind.previous().mine(Matched.LATER)}">${Show.percent(change.before())}</a> to
        <a class="inline" href="${behind.mine(Matched.EARLIER)}">${Show.percent(change.after())}</a> ·
        <span class="whole">noise is ±${Show.count(Math.round(change.noise() * 100), "point")}</span>
      </p>
    @else
      <h2>First places</h2>
      <p class="figure"><a href="${behind.naming(null, Naming.FIRST)}">${Show.percent(mine.firstPlaceShare())}</a></p>
      <p class="muted small">${Show.of(mine.firstPlaces(), answers)} answers</p>
    @endif
  </section>
  <section class="card tile">
    <h2>Share of voice</h2>
    <p class="figure"><a href="${behind.mine()}">${Show.percent(mine.shareOfVoice())}</a></p>
    <p class="muted small">of ${Show.count(findings.visibility().brands().stream().mapToLong(BrandFigures::mentions).sum(), "mention")} of watched brands</p>
  </section>
  <section class="card tile">
    <h2>Average rank</h2>
    <p class="figure"><a href="${behind.naming(null, Naming.RANKED)}">${Show.rank(mine.averageRank())}</a></p>
    <p class="muted small">in ${Show.count(mine.rankedMentions(), "answer")} that rank it</p>
  </section>
</div>
