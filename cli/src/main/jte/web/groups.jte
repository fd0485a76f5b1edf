@import java.util.List
@import org.rebill.cli.internal.web.Field
@import org.rebill.cli.internal.web.Form
@param List<Field.Group> groups
@param Form form
@for(Field.Group group : groups)
@if(group.folded())
<details class="group" open="${form.fills(group)}">
  <summary>${group.title()}</summary>
  <div class="fields">@for(Field field : group.fields())@template.web.field(field, form)@endfor</div>
</details>
@else
<fieldset class="group">
  <legend>${group.title()}</legend>
  <div class="fields">@for(Field field : group.fields())@template.web.field(field, form)@endfor</div>
</fieldset>
@endif
@endfor
