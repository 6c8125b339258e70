namespace Flipwright.Cli.Tests.Ubcsat;

/// <summary>Command lines that both programs take.</summary>
internal static class CommandLines
{
    /// <summary>Between them they do what nine in ten public scripts do.</summary>
    public static readonly string[] Common =
    [
        "-alg saps -i f.cnf -solve",
        "-alg ddfw -cutoff 10000000000 -seed 7 -solve -r out null -r stats null",
        "-alg saps -alpha 1.2 -rho 0.6 -ps 0.04 -wp 0.02 -inst f.cnf -cutoff max -timeout 5 -target 0 -seed 7 "
            + "-r stats stdout default,best",
        "-alg novelty+ -novnoise 0.4 -inst f.cnf -runs 5 -cutoff -1 -timeout 5 -seed 7 -r satcomp",
        "-rclean -rflush -r out stdout run,found,best,beststep,steps,seed,time "
            + "-r stats stdout numvars,fps,percentsolve,steps[mean+max],best[min+median] -runs 10 -alg gsat -v simple "
            + "-i f.cnf -varinitfile start.txt -r out rows.txt",
        "-alg sparrow -v sat11 -inst f.cnf -noimprove 0.2n -runs 5000 -gtimeout 1 -r stats probe.txt "
            + "best[mean+cv],firstlmstep[median+q10+q90],bestavgimpr,firstlmratio,estacl,numsolve",
        "-alg g2wsat -i f.cnf -runs 20 -r solution -r bestsol -r unsatclauses -r out null -r stats null",
        "-alg irots -w -inst f.wcnf -seed 0 -runs 10 -cutoff 20000 -solve -r bestsol",
    ];

    /// <summary>With those, they give every option, report and column that we take.</summary>
    public static readonly string[] Further =
    [
        "-alg walksat -wp 4 10 -runs 3 -seed 0 -r model",
        "-alg rsaps -alpha 1.25 -rho 0.5 -ps 0.1 -wp 0.02 -i unsat.cnf -cutoff 5n -runs 4 -solve 1 -r bestsol",
        "-alg sapsnr -alpha 1.4 -rho 0.7 -ps 0.1 -sapsthresh -0.1 -i unsat.cnf -cutoff 300 -r satcomp -rclean 1",
        "-alg paws -maxinc 2 -pflat 0.3 -i f.cnf -runs 9 -find 4 -rcomment % -r stats stdout numunique,runs",
        "-alg ddfw -winit 4 -pflat 0.3 -tl 0.8 -i f.cnf -runs 50 -findunique 1 -q -r paramils -r uniquesol",
        "-alg walksat-tabu -tabu 0.05n -i unsat.cnf -runs 9 -strikes 3 -cutoff 200 -r unsatclauses stdout 1",
        "-alg gsat-tabu -tabu 5 -i unsat.cnf -target 20 -runs 3 -solve -r stats stderr steps[all],best[all]",
        "-alg rots -tabu 8 -tabuinterval 50 -i f.cnf -runs 6 -r rtd -r out null -timeres 1000 -abstime 0 -systime 0",
        "-alg gwsat -wp 0.3 -i f.cnf -runs 3 -srestart 2n -r out stdout default,restarts,nullflips,percentnull,last",
        "-alg hsat -i f.cnf -runs 3 -drestart 20 -r out stdout run,steps,restarts -r stats stdout steps,restarts",
        "-alg hwsat -wp 0.2 -i f.cnf -runs 3 -prestart 1 500 -varinitgreedy -varinitflip 5 -report out rows.txt",
        "-alg novelty++ -novnoise 0.3 -dp 0.1 -i unsat.cnf -runs 3 -earlysteps 30 -earlyqual 2 -numsol 2 -w 0",
        "-alg rnovelty+ -novnoise 0.6 -wp 0.05 -i f.cnf -seed -1 -r stats stdout instinfo,instname,alginfo,time,last",
        "-alg adaptnovelty+ -v params -wp 0.02 -phi 0.3 -theta 0.1 -i f.cnf -runs 2 -runs 4 -cutoff 5 -cutoff max",
        "-alg g2wsat -novnoise 0.4 -wpdp 0.1 -prom 1 -div 2 -base 1 -i f.cnf -solve -r model probe.txt -rclean",
        "-alg adaptg2wsat -prom 1 -div 1 -base 1 -phi 0.2 -theta 0.1 -i f.cnf -runs 3 -r rtd stdout run,prob,best,time",
        "-alg vw2 -wp 0.4 -s 0.1 -c 0.001 -i unsat.cnf -cutoff max -timeout 0.05 -gtimeout 20 -runs 2",
        "-alg sparrow -ps 0.5 -c1 2.5 -c2 3 -c3 1000 -i f.cnf -runs 0 -r stats stdout numlits,runs,steps",
        "-alg irots -ltabu 5 -esteps 40 -psteps 0.2n -ptabu 6 -pnoise 0.2 -i unsat.cnf -cutoff 200 -runs 2 -r bestsol",
        "-alg lllwalk -vfp 0.3 -i unsat.cnf -cutoff 100 -runs 2 -r out stdout run,steps,nullflips",
        "-alg jack -i f.cnf -runs 2 -wg2 2 -wm2 1 -wd2 0 -wg3 3 -wm3 5 -wd3 0.5 -wg4 1 -wm4 2 -wd4 3 -wg10 3 -wm10 2 "
            + "-wd10 1 -maxg2 0.1 -maxm2 0.2 -maxd2 0.3 -maxg3 0.8 -maxm3 0.3 -maxd3 0.6 -maxg4 0.7 -maxm4 0.8 "
            + "-maxd4 0.9 -maxg10 1 -maxm10 0 -maxd10 0.4 -score 4 -make 0.5 -break 6 -relscore 2 -relmake 0.1 "
            + "-relbreak 3 -sparrowscore2 8 -scoreratio 2 -relscoreratio 0 -flat 3 -rand 0.5 -age 5 -agerange 2 "
            + "-tabu 4 -sparrowage 0 -age1 2 -age5 3 -flips 0.2 -relflips 2 -flops 3 -normflops 0 -relflops 2 "
            + "-relnormflops 3 -resetflops 4 -fair 0.5 -last 2 -cr 10 -ct 5",
        "-alg crwalk -v schoening -i unsat.cnf -cutoff 1000 -runs 2 -r out stdout run,steps,restarts,start,worst,"
            + "qualmean,qualstddev,qualcv,firstlm,firstlmstep,firstlmratio,bestavgimpr,acone,estacl,acl,localmins,"
            + "branchfact,upsteps,downsteps,sidesteps,percentup,percentdown,percentside,mobn,normmobn,mobncv",
        "-alg urwalk -i f.cnf -cutoff 200 -runs 2 -filesol models.txt "
            + "-r out stdout soldistance,fdc,biasmax,biasfinal,percentlocal -r stats stdout soldistance,fdc,biasmax,"
            + "biasfinal,percentlocal,start,worst,qualmean,qualstddev,qualcv,firstlm,acone,acl,localmins,branchfact,"
            + "percentup,percentdown,percentside,mobn,normmobn,mobncv,nullflips,percentnull",
        "-alg gsat -w -i f.wcnf -wtarget 1100 -runs 50 -cutoff 50 -solve -r out null -r stats stdout alginfo,best_w",
        "-w 1 -alg walksat -i partial.wcnf -target 45 -wtarget 3 -cutoff 9999 -runs 2 -r solution -r satcomp -rclean",
        "-alg saps -v wsmooth -w -i partial.wcnf -cutoff 300 -r model -r out stdout default,last,last_w -r rtd",
        "-alg novelty -w -i f.wcnf -runs 3 -noimprove 20 -r out stdout default_w,best,beststep -r unsatclauses",
        "-alg gwsat -w -i f.wcnf -runs 3 -cutoff 200 -earlysteps 30 -earlywqual 1400 -srestart 70 -r bestsol",
        "-alg gsat-tabu -w -i f.wcnf -runs 3 -cutoff 300 -drestart 15 -r out stdout run,best_w,restarts",
        "-alg samd -w -i f.wcnf -runs 2 -cutoff 200 -r out stdout start_w,worst_w,qualmean_w,qualstddev_w,qualcv_w,"
            + "firstlm_w,firstlmstep_w,firstlmratio_w,branchfact_w,upsteps_w,downsteps_w,sidesteps_w,percentup_w,"
            + "percentdown_w,percentside_w -r stats stdout best_w[min],beststep_w,last_w,start_w,worst_w,qualmean_w,"
            + "qualstddev_w,qualcv_w,firstlm_w,firstlmstep_w,firstlmratio_w,bestavgimpr_w,branchfact_w,percentup_w,"
            + "percentdown_w,percentside_w",
    ];

    /// <summary>
    /// Those that work in UBCSAT, whose weighted rots never varies its tenure. The walks are made frequent enough for
    /// their rules to show.
    /// </summary>
    public static readonly string[] WeightedAlgorithms =
    [
        "walksat", "walksat-tabu", "novelty", "novelty+ -wp 0.2", "novelty++ -dp 0.3", "adaptnovelty+", "gsat",
        "gsat-tabu", "samd", "gwsat", "hsat", "hwsat", "rots -tabuinterval 0", "irots", "rgsat", "urwalk", "crwalk",
        "saps -v winit", "saps -v wsmooth",
    ];
}
