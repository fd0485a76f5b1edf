@import org.rebill.cli.internal.web.Field
@import org.rebill.cli.internal.web.Form
@param Field field
@param Form form
!{String value = form.get(field.name());}
!{String hint = field.hint().isEmpty() ? null : field.id() + "-hint";}
@if(field.kind() == Field.Kind.CHECK)
<div class="field check">
  <input type="checkbox" id="${field.id()}" name="${field.name()}" value="yes" checked="${!value.isEmpty()}" aria-describedby="${hint}">
  <label for="${field.id()}">${field.label()}</label>
  @if(hint != null)<small id="${hint}">${field.hint()}</small>@endif
</div>
@else
<div class="field">
  <label for="${field.id()}">${field.label()}@if(!field.unit().isEmpty()) <span class="unit">(${field.unit()})</span>@endif</label>
  @if(field.kind() == Field.Kind.CHOICE)
  <select id="${field.id()}" name="${field.name()}" aria-describedby="${hint}">
    @for(Field.Choice choice : field.choices())
    @if(choice.value().isEmpty())
    <option value="">${choice.label()}</option>
    @else
    <option value="${choice.value()}" selected="${choice.value().equals(value)}">${choice.label()}</option>
    @endif
    @endfor
  </select>
  @elseif(field.kind() == Field.Kind.TARIFF)
  <input id="${field.id()}" name="${field.name()}" value="${value}" list="suggestions" spellcheck="false" aria-describedby="${hint}">
  <datalist id="suggestions"></datalist>
  @else
  <input type="${field.kind() == Field.Kind.DATE ? "date" : "text"}" id="${field.id()}" name="${field.name()}" value="${value}" aria-describedby="${hint}">
  @endif
  @if(hint != null)<small id="${hint}">${field.hint()}</small>@endif
</div>
@endif
