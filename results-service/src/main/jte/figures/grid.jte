@import io.answerwatcher.results.display.Behind
@import io.answerwatcher.results.display.Show
@import io.answerwatcher.results.display.Wording
@import io.answerwatcher.results.metrics.figures.Grid
@import io.answerwatcher.results.metrics.selection.Dimension
@param Grid grid
@param Behind behind
!{var rows = grid.rows().stream().limit(60).toList();}
<section class="card lengthy">
  <header>
    <h2>Questions by model</h2>
    <p>
      How often each model names ${grid.brand()} when it is asked each question.
      @if(rows.size() < grid.rows().size())
        The first ${rows.size()} of ${Show.count(grid.rows().size(), "question")} are shown.
      @endif
    </p>
  </header>
  <div class="scroll" tabindex="0" role="group" aria-label="Questions by model">
    <table class="grid">
      <thead>
        <tr>
          <th scope="col">Question</th>
          @for(var series : grid.series())
            <th scope="col"><small>${Wording.provider(series)}</small>${Wording.model(series, grid.series())}</th>
          @endfor
        </tr>
      </thead>
      <tbody>
        @for(var row : rows)
          !{var question = behind.within(Dimension.INTENT, row.intentId());}
          <tr>
            <th scope="row" class="long"><a href="${question.all()}">${Show.brief(row.prompt())}</a></th>
            @for(var cell : row.cells())
              @if(cell.visibility() == null)
                <td class="muted"><span>${Show.NOTHING}<small>no answers</small></span></td>
              @else
                <td class="${Wording.heat(cell.visibility())}">
                  <a href="${question.within(Dimension.MODEL, cell.series()).all()}">${Show.percent(cell.visibility())} <small>${Show.of(cell.mentions(), cell.answers())}</small></a>
                </td>
              @endif
            @endfor
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
</section>
