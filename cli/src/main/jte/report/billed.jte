@import org.rebill.cli.internal.page.*
@param BillRow bill
${bill.billed()}@if(!bill.inFile().isEmpty())<div class="cite">${bill.inFile()} in all</div>@endif