@import org.rebill.cli.internal.web.BatchState
@param BatchState batch
<form method="post" action="${batch.address()}/delete" class="leave">
  <a class="button" href="${batch.address()}">Change columns or settings</a>
  <button>Delete these files from rebill</button>
</form>
