@import io.answerwatcher.results.display.Show
@import io.answerwatcher.results.display.WebLinks
@param String url
@param String title
!{var label = Show.brief(title == null || title.isBlank() ? url : title);}
@if(WebLinks.isWeb(url))<a href="${url}" rel="${WebLinks.REL}">${label}</a>@else${label}@endif
