import { requireCoverageOf } from '../../support/coverage';
import './custom-mode.cases';
import './download.cases';
import './emulations.cases';
import './keys.cases';
import './own-functions.cases';
import './printing.cases';
import './sending.cases';
import './setup.cases';
import './televideo-modes.cases';
import './televideo-screen.cases';

requireCoverageOf('ergo201');
