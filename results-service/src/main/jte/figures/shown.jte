@import io.answerwatcher.results.display.Show
@import io.answerwatcher.results.metrics.figures.Top
@param Top<?> top
@if(top.total() > top.items().size())The first ${Show.of(top.items().size(), top.total())} are shown.@endif
