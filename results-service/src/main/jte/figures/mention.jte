@param String brand
@param boolean mine
@param Integer rank
<span class="badge ${mine ? "mine" : ""}">@if(rank != null)#${rank} @endif${brand}</span>
