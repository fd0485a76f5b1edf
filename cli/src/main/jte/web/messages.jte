@import java.util.List
@import org.rebill.cli.internal.web.Message
@param String title
@param List<Message> messages
@param boolean stopped = true
@if(!messages.isEmpty())
<section class="problems${stopped ? " stopped" : ""}" role="${stopped ? "alert" : null}" tabindex="-1" aria-labelledby="problems">
  <h2 id="problems">${title}</h2>
  <ul>
    @for(Message message : messages)
    <li>
      @if(!message.place().isEmpty())<span class="place">${message.place()}</span>@endif
      <strong>@template.web.pieces(message.cause())</strong>
      <span>@template.web.pieces(message.remedy())</span>
    </li>
    @endfor
  </ul>
</section>
@endif
