import { css } from 'lit';

export const blinkStyles = css`
  @media (prefers-reduced-motion: no-preference) {
    .blink {
      animation: blink 1s step-end infinite;
    }
  }
  @keyframes blink {
    50% {
      opacity: 0.2;
    }
  }
`;
