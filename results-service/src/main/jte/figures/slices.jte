@import io.answerwatcher.results.display.Behind
@import io.answerwatcher.results.display.Show
@import io.answerwatcher.results.display.Wording
@import io.answerwatcher.results.metrics.figures.Slice
@import io.answerwatcher.results.metrics.selection.Dimension
@import java.time.LocalDate
@import java.util.List
@param List<Slice> slices
@param Dimension dimension
@param Behind behind
@if(slices.isEmpty())
  @template.figures.empty(title = "Nothing to break down", text = @`No question in this period has a ${dimension.word()}.`)
@else
  <table>
    <thead>
      <tr><th scope="col">${Wording.of(dimension)}</th><td class="bar-cell"></td><th scope="col" class="number">Visibility</th><th scope="col" class="number">Answers</th></tr>
    </thead>
    <tbody>
      @for(var slice : slices.stream().limit(400).toList())
        !{var mine = slice.figures().mine();}
        !{var link = behind.within(dimension, slice.key()).mine();}
        <tr>
          <th scope="row" class="long">
            @if(dimension == Dimension.DAY)
              ${Show.day(LocalDate.parse(slice.key()))}
            @elseif(dimension == Dimension.MODEL)
              ${Wording.model(slice.key(), slices.stream().map(Slice::key).toList())} <span class="muted small">${Wording.provider(slice.key())}</span>
            @else
              ${Show.brief(slice.label())}
            @endif
            @if(slice.figures().coverage().importedAnswers() > 0)<span class="badge">${Show.number(slice.figures().coverage().importedAnswers())} imported</span>@endif
          </th>
          <td class="bar-cell">@template.figures.bar(share = mine.visibility() == null ? 0 : mine.visibility(), tone = "mine")</td>
          <td class="number"><a href="${link}"><b>${Show.percent(mine.visibility())}</b></a></td>
          <td class="number muted"><a href="${link}">${Show.of(mine.mentions(), slice.figures().answers())}</a></td>
        </tr>
      @endfor
    </tbody>
  </table>
  @if(dimension == Dimension.TAG || dimension == Dimension.COUNTRY)<p class="muted small">Questions without a ${dimension.word()} are not listed.</p>@endif
@endif
