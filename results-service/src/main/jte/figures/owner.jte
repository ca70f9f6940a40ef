@param String owner
@if(owner.equals("mine"))<span class="badge mine">Yours</span>@elseif(owner.equals("competitor"))<span class="badge">Competitor</span>@endif
