@import java.util.List
@import org.rebill.cli.internal.web.Message
@param List<List<Message.Piece>> notes
@if(!notes.isEmpty())
<details class="notice" open="${notes.size() < 4}">
  <summary>Notes on the files (${notes.size()})</summary>
  <ul>@for(List<Message.Piece> note : notes)<li>@template.web.pieces(note)</li>@endfor</ul>
</details>
@endif
