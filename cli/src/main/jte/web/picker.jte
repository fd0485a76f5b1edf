@import org.rebill.cli.internal.web.Uploads
<input type="file" id="picker" name="files" multiple aria-describedby="picker-hint" data-megabytes="${Uploads.MOST_MEGABYTES}" data-files="${Uploads.MOST_FILES}">
