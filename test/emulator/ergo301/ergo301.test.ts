import { requireCoverageOf } from '../../support/coverage';
import './controls.cases';
import './cursor.cases';
import './editing.cases';
import './display.cases';
import './keys.cases';
import './printing.cases';
import './setup.cases';
import './vt52.cases';

requireCoverageOf('ergo301');
