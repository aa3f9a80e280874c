// Stands for Plotly's text in the page's bundle, so that a saved report takes the page's own copy.
import { loadedText } from './scripts.js';

export default loadedText('plotly');
