@import gg.jte.Content
@param String title
@param String section
@param Content body
@param boolean invoices = false
<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} &middot; rebill</title>
<link rel="icon" href="/icon.svg">
<link rel="stylesheet" href="/base.css">
@if(invoices)<link rel="stylesheet" href="/report.css">@endif
<link rel="stylesheet" href="/page.css">
<script src="/page.js" defer></script>
</head>
<body>
<a class="skip" href="#main">Skip to the content</a>
<header class="bar">
  <div>
    <span class="brand">rebill</span>
    <nav aria-label="Main">
      <a href="/" aria-current="${section.equals("audit") ? "true" : null}">Audit bills</a>
      <a href="/bill" aria-current="${section.equals("bill") ? "true" : null}">Price a bill</a>
      <a href="/tariffs" aria-current="${section.equals("tariffs") ? "true" : null}">Tariffs</a>
    </nav>
  </div>
</header>
<main id="main" tabindex="-1">
${body}
</main>
<p id="status" class="status" role="status"></p>
<footer class="foot">Runs on this computer. Nothing is sent anywhere, and uploads are deleted when rebill stops.</footer>
</body>
</html>
