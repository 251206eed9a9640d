<form>
<p>Keila finds the feeds that give an array the pattern you designed, although its elements couple.</p>
</form>
