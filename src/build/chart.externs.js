/** @fileoverview The one global that the page takes from Chart.js. @externs */
var Chart;
