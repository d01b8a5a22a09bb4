// The page of one code.
'use strict';

{
  const code = readData('code');
  if (code.distances.length > 0) {
    document.getElementById('distances').append(...distributionView(code.distances));
  }
  for (const [title, rows] of Object.entries(code.matrices)) {
    document.getElementById('matrices').append(matrixView(title, rows));
  }
}
