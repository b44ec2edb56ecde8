import { lazy } from '../../basics';

/** The capabilities of terminfo(5), each as its short name, its long name and its termcap code. */
const NAMES = {
  flag: `
    bw/auto_left_margin/bw am/auto_right_margin/am xsb/no_esc_ctlc/xb xhp/ceol_standout_glitch/xs
    xenl/eat_newline_glitch/xn eo/erase_overstrike/eo gn/generic_type/gn hc/hard_copy/hc km/has_meta_key/km
    hs/has_status_line/hs in/insert_null_glitch/in da/memory_above/da db/memory_below/db
    mir/move_insert_mode/mi msgr/move_standout_mode/ms os/over_strike/os eslok/status_line_esc_ok/es
    xt/dest_tabs_magic_smso/xt hz/tilde_glitch/hz ul/transparent_underline/ul xon/xon_xoff/xo
    nxon/needs_xon_xoff/nx mc5i/prtr_silent/5i chts/hard_cursor/HC nrrmc/non_rev_rmcup/NR npc/no_pad_char/NP
    ndscr/non_dest_scroll_region/ND ccc/can_change/cc bce/back_color_erase/ut hls/hue_lightness_saturation/hl
    xhpa/col_addr_glitch/YA crxm/cr_cancels_micro_mode/YB daisy/has_print_wheel/YC xvpa/row_addr_glitch/YD
    sam/semi_auto_right_margin/YE cpix/cpi_changes_res/YF lpix/lpi_changes_res/YG OTbs/backspaces_with_bs/bs
    OTns/crt_no_scrolling/ns OTnc/no_correctly_working_cr/nc OTMT/gnu_has_meta_key/MT
    OTNL/linefeed_is_newline/NL OTpt/has_hardware_tabs/pt OTxr/return_does_clr_eol/xr`,
  number: `
    cols/columns/co it/init_tabs/it lines/lines/li lm/lines_of_memory/lm xmc/magic_cookie_glitch/sg
    pb/padding_baud_rate/pb vt/virtual_terminal/vt wsl/width_status_line/ws nlab/num_labels/Nl
    lh/label_height/lh lw/label_width/lw ma/max_attributes/ma wnum/maximum_windows/MW colors/max_colors/Co
    pairs/max_pairs/pa ncv/no_color_video/NC bufsz/buffer_capacity/Ya spinv/dot_vert_spacing/Yb
    spinh/dot_horz_spacing/Yc maddr/max_micro_address/Yd mjump/max_micro_jump/Ye mcs/micro_col_size/Yf
    mls/micro_line_size/Yg npins/number_of_pins/Yh orc/output_res_char/Yi orl/output_res_line/Yj
    orhi/output_res_horz_inch/Yk orvi/output_res_vert_inch/Yl cps/print_rate/Ym widcs/wide_char_size/Yn
    btns/buttons/BT bitwin/bit_image_entwining/Yo bitype/bit_image_type/Yp OTug/magic_cookie_glitch_ul/ug
    OTdC/carriage_return_delay/dC OTdN/new_line_delay/dN OTdB/backspace_delay/dB OTdT/horizontal_tab_delay/dT
    OTkn/number_of_function_keys/kn`,
  string: `
    cbt/back_tab/bt bel/bell/bl cr/carriage_return/cr csr/change_scroll_region/cs tbc/clear_all_tabs/ct
    clear/clear_screen/cl el/clr_eol/ce ed/clr_eos/cd hpa/column_address/ch cmdch/command_character/CC
    cup/cursor_address/cm cud1/cursor_down/do home/cursor_home/ho civis/cursor_invisible/vi
    cub1/cursor_left/le mrcup/cursor_mem_address/CM cnorm/cursor_normal/ve cuf1/cursor_right/nd
    ll/cursor_to_ll/ll cuu1/cursor_up/up cvvis/cursor_visible/vs dch1/delete_character/dc dl1/delete_line/dl
    dsl/dis_status_line/ds hd/down_half_line/hd smacs/enter_alt_charset_mode/as blink/enter_blink_mode/mb
    bold/enter_bold_mode/md smcup/enter_ca_mode/ti smdc/enter_delete_mode/dm dim/enter_dim_mode/mh
    smir/enter_insert_mode/im invis/enter_secure_mode/mk prot/enter_protected_mode/mp
    rev/enter_reverse_mode/mr smso/enter_standout_mode/so smul/enter_underline_mode/us ech/erase_chars/ec
    rmacs/exit_alt_charset_mode/ae sgr0/exit_attribute_mode/me rmcup/exit_ca_mode/te rmdc/exit_delete_mode/ed
    rmir/exit_insert_mode/ei rmso/exit_standout_mode/se rmul/exit_underline_mode/ue flash/flash_screen/vb
    ff/form_feed/ff fsl/from_status_line/fs is1/init_1string/i1 is2/init_2string/is is3/init_3string/i3
    if/init_file/if ich1/insert_character/ic il1/insert_line/al ip/insert_padding/ip kbs/key_backspace/kb
    ktbc/key_catab/ka kclr/key_clear/kC kctab/key_ctab/kt kdch1/key_dc/kD kdl1/key_dl/kL kcud1/key_down/kd
    krmir/key_eic/kM kel/key_eol/kE ked/key_eos/kS kf0/key_f0/k0 kf1/key_f1/k1 kf10/key_f10/k; kf2/key_f2/k2
    kf3/key_f3/k3 kf4/key_f4/k4 kf5/key_f5/k5 kf6/key_f6/k6 kf7/key_f7/k7 kf8/key_f8/k8 kf9/key_f9/k9
    khome/key_home/kh kich1/key_ic/kI kil1/key_il/kA kcub1/key_left/kl kll/key_ll/kH knp/key_npage/kN
    kpp/key_ppage/kP kcuf1/key_right/kr kind/key_sf/kF kri/key_sr/kR khts/key_stab/kT kcuu1/key_up/ku
    rmkx/keypad_local/ke smkx/keypad_xmit/ks lf0/lab_f0/l0 lf1/lab_f1/l1 lf10/lab_f10/la lf2/lab_f2/l2
    lf3/lab_f3/l3 lf4/lab_f4/l4 lf5/lab_f5/l5 lf6/lab_f6/l6 lf7/lab_f7/l7 lf8/lab_f8/l8 lf9/lab_f9/l9
    rmm/meta_off/mo smm/meta_on/mm nel/newline/nw pad/pad_char/pc dch/parm_dch/DC dl/parm_delete_line/DL
    cud/parm_down_cursor/DO ich/parm_ich/IC indn/parm_index/SF il/parm_insert_line/AL cub/parm_left_cursor/LE
    cuf/parm_right_cursor/RI rin/parm_rindex/SR cuu/parm_up_cursor/UP pfkey/pkey_key/pk pfloc/pkey_local/pl
    pfx/pkey_xmit/px mc0/print_screen/ps mc4/prtr_off/pf mc5/prtr_on/po rep/repeat_char/rp
    rs1/reset_1string/r1 rs2/reset_2string/r2 rs3/reset_3string/r3 rf/reset_file/rf rc/restore_cursor/rc
    vpa/row_address/cv sc/save_cursor/sc ind/scroll_forward/sf ri/scroll_reverse/sr sgr/set_attributes/sa
    hts/set_tab/st wind/set_window/wi ht/tab/ta tsl/to_status_line/ts uc/underline_char/uc hu/up_half_line/hu
    iprog/init_prog/iP ka1/key_a1/K1 ka3/key_a3/K3 kb2/key_b2/K2 kc1/key_c1/K4 kc3/key_c3/K5 mc5p/prtr_non/pO
    rmp/char_padding/rP acsc/acs_chars/ac pln/plab_norm/pn kcbt/key_btab/kB smxon/enter_xon_mode/SX
    rmxon/exit_xon_mode/RX smam/enter_am_mode/SA rmam/exit_am_mode/RA xonc/xon_character/XN
    xoffc/xoff_character/XF enacs/ena_acs/eA smln/label_on/LO rmln/label_off/LF kbeg/key_beg/@1
    kcan/key_cancel/@2 kclo/key_close/@3 kcmd/key_command/@4 kcpy/key_copy/@5 kcrt/key_create/@6
    kend/key_end/@7 kent/key_enter/@8 kext/key_exit/@9 kfnd/key_find/@0 khlp/key_help/%1 kmrk/key_mark/%2
    kmsg/key_message/%3 kmov/key_move/%4 knxt/key_next/%5 kopn/key_open/%6 kopt/key_options/%7
    kprv/key_previous/%8 kprt/key_print/%9 krdo/key_redo/%0 kref/key_reference/&1 krfr/key_refresh/&2
    krpl/key_replace/&3 krst/key_restart/&4 kres/key_resume/&5 ksav/key_save/&6 kspd/key_suspend/&7
    kund/key_undo/&8 kBEG/key_sbeg/&9 kCAN/key_scancel/&0 kCMD/key_scommand/*1 kCPY/key_scopy/*2
    kCRT/key_screate/*3 kDC/key_sdc/*4 kDL/key_sdl/*5 kslt/key_select/*6 kEND/key_send/*7 kEOL/key_seol/*8
    kEXT/key_sexit/*9 kFND/key_sfind/*0 kHLP/key_shelp/#1 kHOM/key_shome/#2 kIC/key_sic/#3 kLFT/key_sleft/#4
    kMSG/key_smessage/%a kMOV/key_smove/%b kNXT/key_snext/%c kOPT/key_soptions/%d kPRV/key_sprevious/%e
    kPRT/key_sprint/%f kRDO/key_sredo/%g kRPL/key_sreplace/%h kRIT/key_sright/%i kRES/key_srsume/%j
    kSAV/key_ssave/!1 kSPD/key_ssuspend/!2 kUND/key_sundo/!3 rfi/req_for_input/RF kf11/key_f11/F1
    kf12/key_f12/F2 kf13/key_f13/F3 kf14/key_f14/F4 kf15/key_f15/F5 kf16/key_f16/F6 kf17/key_f17/F7
    kf18/key_f18/F8 kf19/key_f19/F9 kf20/key_f20/FA kf21/key_f21/FB kf22/key_f22/FC kf23/key_f23/FD
    kf24/key_f24/FE kf25/key_f25/FF kf26/key_f26/FG kf27/key_f27/FH kf28/key_f28/FI kf29/key_f29/FJ
    kf30/key_f30/FK kf31/key_f31/FL kf32/key_f32/FM kf33/key_f33/FN kf34/key_f34/FO kf35/key_f35/FP
    kf36/key_f36/FQ kf37/key_f37/FR kf38/key_f38/FS kf39/key_f39/FT kf40/key_f40/FU kf41/key_f41/FV
    kf42/key_f42/FW kf43/key_f43/FX kf44/key_f44/FY kf45/key_f45/FZ kf46/key_f46/Fa kf47/key_f47/Fb
    kf48/key_f48/Fc kf49/key_f49/Fd kf50/key_f50/Fe kf51/key_f51/Ff kf52/key_f52/Fg kf53/key_f53/Fh
    kf54/key_f54/Fi kf55/key_f55/Fj kf56/key_f56/Fk kf57/key_f57/Fl kf58/key_f58/Fm kf59/key_f59/Fn
    kf60/key_f60/Fo kf61/key_f61/Fp kf62/key_f62/Fq kf63/key_f63/Fr el1/clr_bol/cb mgc/clear_margins/MC
    smgl/set_left_margin/ML smgr/set_right_margin/MR fln/label_format/Lf sclk/set_clock/SC
    dclk/display_clock/DK rmclk/remove_clock/RC cwin/create_window/CW wingo/goto_window/WG hup/hangup/HU
    dial/dial_phone/DI qdial/quick_dial/QD tone/tone/TO pulse/pulse/PU hook/flash_hook/fh pause/fixed_pause/PA
    wait/wait_tone/WA u0/user0/u0 u1/user1/u1 u2/user2/u2 u3/user3/u3 u4/user4/u4 u5/user5/u5 u6/user6/u6
    u7/user7/u7 u8/user8/u8 u9/user9/u9 op/orig_pair/op oc/orig_colors/oc initc/initialize_color/Ic
    initp/initialize_pair/Ip scp/set_color_pair/sp setf/set_foreground/Sf setb/set_background/Sb
    cpi/change_char_pitch/ZA lpi/change_line_pitch/ZB chr/change_res_horz/ZC cvr/change_res_vert/ZD
    defc/define_char/ZE swidm/enter_doublewide_mode/ZF sdrfq/enter_draft_quality/ZG sitm/enter_italics_mode/ZH
    slm/enter_leftward_mode/ZI smicm/enter_micro_mode/ZJ snlq/enter_near_letter_quality/ZK
    snrmq/enter_normal_quality/ZL sshm/enter_shadow_mode/ZM ssubm/enter_subscript_mode/ZN
    ssupm/enter_superscript_mode/ZO sum/enter_upward_mode/ZP rwidm/exit_doublewide_mode/ZQ
    ritm/exit_italics_mode/ZR rlm/exit_leftward_mode/ZS rmicm/exit_micro_mode/ZT rshm/exit_shadow_mode/ZU
    rsubm/exit_subscript_mode/ZV rsupm/exit_superscript_mode/ZW rum/exit_upward_mode/ZX
    mhpa/micro_column_address/ZY mcud1/micro_down/ZZ mcub1/micro_left/Za mcuf1/micro_right/Zb
    mvpa/micro_row_address/Zc mcuu1/micro_up/Zd porder/order_of_pins/Ze mcud/parm_down_micro/Zf
    mcub/parm_left_micro/Zg mcuf/parm_right_micro/Zh mcuu/parm_up_micro/Zi scs/select_char_set/Zj
    smgb/set_bottom_margin/Zk smgbp/set_bottom_margin_parm/Zl smglp/set_left_margin_parm/Zm
    smgrp/set_right_margin_parm/Zn smgt/set_top_margin/Zo smgtp/set_top_margin_parm/Zp sbim/start_bit_image/Zq
    scsd/start_char_set_def/Zr rbim/stop_bit_image/Zs rcsd/stop_char_set_def/Zt subcs/subscript_characters/Zu
    supcs/superscript_characters/Zv docr/these_cause_cr/Zw zerom/zero_motion/Zx csnm/char_set_names/Zy
    kmous/key_mouse/Km minfo/mouse_info/Mi reqmp/req_mouse_pos/RQ getm/get_mouse/Gm setaf/set_a_foreground/AF
    setab/set_a_background/AB pfxl/pkey_plab/xl devt/device_type/dv csin/code_set_init/ci s0ds/set0_des_seq/s0
    s1ds/set1_des_seq/s1 s2ds/set2_des_seq/s2 s3ds/set3_des_seq/s3 smglr/set_lr_margin/ML
    smgtb/set_tb_margin/MT birep/bit_image_repeat/Xy binel/bit_image_newline/Zz
    bicr/bit_image_carriage_return/Yv colornm/color_names/Yw defbi/define_bit_image_region/Yx
    endbi/end_bit_image_region/Yy setcolor/set_color_band/Yz slines/set_page_length/YZ
    dispc/display_pc_char/S1 smpch/enter_pc_charset_mode/S2 rmpch/exit_pc_charset_mode/S3
    smsc/enter_scancode_mode/S4 rmsc/exit_scancode_mode/S5 pctrm/pc_term_options/S6 scesc/scancode_escape/S7
    scesa/alt_scancode_esc/S8 ehhlm/enter_horizontal_hl_mode/Xh elhlm/enter_left_hl_mode/Xl
    elohlm/enter_low_hl_mode/Xo erhlm/enter_right_hl_mode/Xr ethlm/enter_top_hl_mode/Xt
    evhlm/enter_vertical_hl_mode/Xv sgr1/set_a_attributes/sA slength/set_pglen_inch/YI OTi2/termcap_init2/i2
    OTrs/termcap_reset/rs OTnl/linefeed_if_not_lf/nl OTbc/backspace_if_not_bs/bc
    OTko/other_non_function_keys/ko OTma/arrow_key_map/ma OTG2/acs_ulcorner/G2 OTG3/acs_llcorner/G3
    OTG1/acs_urcorner/G1 OTG4/acs_lrcorner/G4 OTGR/acs_ltee/GR OTGL/acs_rtee/GL OTGU/acs_btee/GU
    OTGD/acs_ttee/GD OTGH/acs_hline/GH OTGV/acs_vline/GV OTGC/acs_plus/GC meml/memory_lock/ml
    memu/memory_unlock/mu box1/box_chars_1/bx`,
};
type Kind = keyof typeof NAMES;

/** Short names by the long name, by the termcap code after a colon, and by that code after its kind. */
const index = lazy(
  () =>
    new Map(
      Object.entries(NAMES).flatMap(([kind, list]) =>
        list
          .trim()
          .split(/\s+/)
          .flatMap((names) => {
            const [short = '', long = '', code = ''] = names.split('/');
            return [long, `:${code}`, `${kind}:${code}`].map((each) => [each, short] as const);
          }),
      ),
    ),
);

const lookUp = (key: string): string | undefined => index().get(key);

/** Takes a name as `infocmp -L` writes it. Any other stays as it is. */
export const shortName = (name: string): string => lookUp(name) ?? name;

/** A code that terminfo lacks is marked as obsolete, so that it cannot pass for one of terminfo's names. */
export const nameOfCode = (code: string, kind?: Kind): string =>
  lookUp(`${kind ?? ''}:${code}`) ?? `OT${code}`;
