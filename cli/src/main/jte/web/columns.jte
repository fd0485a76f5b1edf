@import org.rebill.cli.internal.web.*
@param AuditRoutes.Review page
!{BatchState batch = page.batch();}
!{var roles = batch.roles();}
!{Form form = batch.form();}
!{String onward = batch.isReplay() ? "Price the bills" : "Audit the bills";}
@template.web.layout(title = "Check the columns", section = "audit", body = @`
@template.web.steps(batch = batch, last = false)
<h1>Check the columns</h1>
<p class="lead">This is how rebill understood ${batch.title()}.
<%-- A feed's billed amounts are not found until its periods can be priced. --%>
@if(batch.isReplay() && batch.hasResults() && !batch.pricesOnly())It has no billed amounts, so its periods will be priced rather than audited.@else Correct anything that is wrong, and go on.@endif</p>
@for(String clash : batch.clashes())<p class="notice">${clash}</p>@endfor
@template.web.messages(title = batch.hasResults() ? "Some periods cannot be priced yet" : "Something needs correcting first", messages = page.messages(), stopped = !batch.hasResults())
<form method="post" action="${batch.address()}" enctype="multipart/form-data" autocomplete="off" class="panes" data-busy="Working through the files&hellip;">
  <%-- Enter presses a form's first button. --%>
  <button name="then" value="results" class="unseen" tabindex="-1" aria-hidden="true">${onward}</button>
  <div>
    <section id="files" class="card" tabindex="-1" aria-labelledby="files-title">
      <h2 id="files-title">Files</h2>
      @for(Uploads.Upload file : batch.files())
      <div class="row">
        <label for="${file.field()}"><strong>${file.name()}</strong> <span class="soft small">${file.size()}</span><span class="unseen"> holds</span></label>
        <select id="${file.field()}" name="${file.field()}">
          @for(Uploads.Purpose purpose : Uploads.Purpose.values())
          <option value="${purpose.name()}" selected="${purpose == file.purpose()}">${purpose.label}</option>
          @endfor
          <option value="remove">Remove this file</option>
        </select>
      </div>
      @endfor
      <div class="drop">
        @template.web.picker()
        <label class="button" for="picker">Add files</label>
        <span id="picker-hint" class="soft small">or drop them here. They are read at once.</span>
      </div>
    </section>
    <div id="columns" tabindex="-1">
      @for(ColumnTable table : batch.tables())
      <section class="card">
        <h2>${table.file()}@if(table.alike() > 0) <span class="soft small">and ${table.alike()} more like it</span>@endif</h2>
        @if(!table.outcome().isEmpty())<p class="soft small">${table.outcome()}</p>@endif
        @if(!table.columns().isEmpty())<div class="row heads" aria-hidden="true"><span>Column and first values</span><span>Read as</span></div>@endif
        @for(ColumnTable.Column column : table.columns())
        !{String chosen = form.get(column.field());}
        <div class="row${column.role().equals("ignore") ? " unused" : ""}">
          <div>
            @if(column.correctable())<label for="${column.field()}"><span class="unseen">Read the column </span><strong>${column.heading()}</strong><span class="unseen"> as</span></label>@else<strong>${column.heading()}</strong>@endif
            <span class="samples">@for(String sample : column.samples())<code>${sample}</code> @endfor@if(column.correctable() && column.samples().isEmpty())<span class="soft small">Empty in the first rows</span>@endif</span>
          </div>
          <div>
            @if(column.correctable())
            <select id="${column.field()}" name="${column.field()}" aria-describedby="${column.field()}-why">
              <option value="">${column.isGuessed() ? ColumnRoles.label(column.role()) : "Automatic"}</option>
              @if(!chosen.isEmpty() && !ColumnRoles.has(roles, chosen))<option value="${chosen}" selected>${ColumnRoles.label(chosen)}</option>@endif
              @for(ColumnRoles.Group group : roles)
              <optgroup label="${group.title()}">@for(Field.Choice role : group.choices())<option value="${role.value()}" selected="${role.value().equals(chosen)}">${role.label()}</option>@endfor</optgroup>
              @endfor
            </select>
            @else
            <span>${column.role().isEmpty() ? "As above" : ColumnRoles.label(column.role())}</span>
            @endif
            <small id="${column.correctable() ? column.field() + "-why" : null}">${chosen.isEmpty() ? Titles.of(column.why()) : "Your choice"}</small>
          </div>
        </div>
        @endfor
      </section>
      @endfor
    </div>
    @template.web.notes(page.notes())
  </div>
  <div class="card side">
    @template.web.groups(batch.groups(), form)
  </div>
  <div class="actions">
    <button name="then" value="results" class="primary">${onward}</button>
    <button name="then" value="columns" id="again">Read the files again</button>
  </div>
</form>
`)
