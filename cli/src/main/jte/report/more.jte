@import org.rebill.cli.internal.page.*
@import org.rebill.cli.internal.view.Wording
@param Shown<?> shown
@param String what
@if(shown.all() > shown.rows().size())
<p class="notice">This page shows ${Wording.number(shown.rows().size())} of ${Wording.number(shown.all())} ${what}. The JSON record holds them all.</p>
@endif
