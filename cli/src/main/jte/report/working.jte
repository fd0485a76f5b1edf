@import org.rebill.cli.internal.page.*
@param Invoice invoice
<table class="working">
  <thead><tr><th scope="col">Step</th><th scope="col">Arithmetic</th><th scope="col" class="figure">Result</th><th scope="col">Figures cited</th></tr></thead>
  @for(Invoice.Worked line : invoice.working())
  <tbody>
    <tr class="head"><th scope="rowgroup" colspan="4">${line.label()} @template.report.cite(line.clause())</th></tr>
    @for(Invoice.Step step : line.steps())
    <tr><th scope="row">${step.label()}</th><td>${step.arithmetic()}</td><td class="figure">${step.result()}</td><td>@for(Cite figure : step.figures())@template.report.cite(figure)@endfor</td></tr>
    @endfor
  </tbody>
  @endfor
</table>
@if(!invoice.interpretations().isEmpty())
<details><summary>Interpretations of the sheet</summary>
  <dl class="reasons">@for(Invoice.Fact choice : invoice.interpretations())<dt>${choice.name()}</dt><dd>${choice.value()}</dd>@endfor</dl>
</details>
@endif
