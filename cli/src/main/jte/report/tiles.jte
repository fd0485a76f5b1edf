@import org.rebill.cli.internal.page.*
@param java.util.List<Tile> tiles
@if(!tiles.isEmpty())
<dl class="tiles">
  @for(Tile tile : tiles)
  <div><dt>${tile.name()}</dt><dd class="${tile.style()}">${tile.figure()}</dd>@if(!tile.remark().isEmpty())<dd class="soft">${tile.remark()}</dd>@endif</div>
  @endfor
</dl>
@endif
