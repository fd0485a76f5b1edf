@import org.rebill.cli.internal.page.*
@param Frame frame
@param gg.jte.Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${frame.title()}</title>
<style>$unsafe{frame.styles()}</style>
</head>
<body class="report">
<main>
${body}
</main>
<footer id="made">
  <h2>How this was made</h2>
  <p>With rebill ${frame.provenance().release()}. The filed sheets are the authority for every figure.</p>
  <p><code>${frame.command()}</code></p>
  @if(!frame.provenance().sha256().isEmpty())
  <details>
    <summary>The SHA-256 of each file</summary>
    <dl class="hashes">
      @for(var file : frame.provenance().sha256().entrySet())
      <dt>${file.getKey()}</dt><dd><code>${file.getValue()}</code></dd>
      @endfor
    </dl>
  </details>
  @endif
</footer>
</body>
</html>
