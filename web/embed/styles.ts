import calculator from '../styles/calculator.css?inline';
import embed from '../styles/embed.css?inline';
import map from '../styles/map.css?inline';
import paper from '../styles/paper.css?inline';
import preview from '../styles/preview.css?inline';
import route from '../styles/route.css?inline';
import working from '../styles/working.css?inline';

/** The site fetches most of these with the parts that need them, which a shadow root cannot. */
export const styles = [calculator, map, paper, preview, route, working, embed].join(' ');
