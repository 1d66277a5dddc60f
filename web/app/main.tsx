import { render } from 'preact';
import '../styles/calculator.css';
import '../styles/app.css';
import { App } from './App.tsx';

render(<App />, document.getElementById('app')!);
