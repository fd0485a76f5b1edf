@import org.rebill.cli.internal.page.*
@param java.util.List<Invoice.Fact> facts
@if(!facts.isEmpty())
<dl class="facts">
  @for(Invoice.Fact fact : facts)
  <div><dt>${fact.name()}</dt><dd>${fact.value()}</dd></div>
  @endfor
</dl>
@endif
