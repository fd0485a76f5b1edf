@import java.util.List
@import org.rebill.cli.internal.web.Message
@param List<Message.Piece> pieces
@for(Message.Piece piece : pieces)@if(piece.address().isEmpty())${piece.text()}@else<a href="${piece.address()}">${piece.text()}</a>@endif@endfor
