@import org.rebill.cli.internal.page.*
@param String anchor
@param String text
@if(anchor.isEmpty())${text}@else<a href="#${anchor}">${text}</a>@endif
