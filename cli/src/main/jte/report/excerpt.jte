@import java.util.List
@import org.rebill.archive.internal.check.Transcripts
@param List<Transcripts.Row> rows
@if(!rows.isEmpty())
<div class="excerpt" role="group" aria-label="Lines of the transcript">
  @for(Transcripts.Row row : rows)
  <div><span class="line">${row.number()}</span><code>${row.before()}@if(!row.marked().isEmpty())<mark>${row.marked()}</mark>@endif${row.after()}</code></div>
  @endfor
</div>
@endif
