@import gg.jte.Content
@param String title
@param Content text
<div class="empty">
  <p class="title">${title}</p>
  <p>${text}</p>
</div>
