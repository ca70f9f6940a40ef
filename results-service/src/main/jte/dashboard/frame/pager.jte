@param String back
@param String on
@param String backLabel = "Newest"
@param String onLabel = "Older"
@if(back != null || on != null)
  <nav class="pager" aria-label="Pages">
    @if(back != null)<a class="button" href="${back}">${backLabel}</a>@endif
    @if(on != null)<a class="button" href="${on}">${onLabel}</a>@endif
  </nav>
@endif
