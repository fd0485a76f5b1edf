@import org.rebill.cli.internal.web.Download
@param String address
@param String query = ""
<ul class="downloads" aria-label="Downloads">
  @for(Download download : Download.values())
  <li><a href="${address}/download/${download.extension}${query}"><strong>${download.label} <span class="tag">.${download.extension}</span></strong> <small>${download.use}</small></a></li>
  @endfor
</ul>
