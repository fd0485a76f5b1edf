@import org.rebill.cli.internal.web.BatchState
@param BatchState batch
@param boolean last
!{String results = batch.isReplay() ? "Bills" : "Findings";}
<nav aria-label="Steps">
  <ol class="steps">
    <li><a href="/">Add files</a></li>
    @if(last)
    <li><a href="${batch.address()}">Check columns</a></li>
    <li aria-current="step">${results}</li>
    @else
    <li aria-current="step">Check columns</li>
    <li>${results}</li>
    @endif
  </ol>
</nav>
