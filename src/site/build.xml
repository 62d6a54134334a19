<?xml version="1.0" encoding="UTF-8"?>
<!-- The steps of mvn site. Maven supplies the class paths, the woven sources and the API's Javadoc. -->
<project name="book" xmlns:if="ant:if">
  <path id="libraries">
    <pathelement location="target/build-classes"/>
    <path refid="maven.compile.classpath"/>
    <path refid="maven.plugin.classpath"/>
  </path>

  <target name="book">
    <delete dir="target/book/classes"/>
    <delete dir="target/site"/>
    <mkdir dir="target/book/classes"/>
    <javac srcdir="target/woven/java:src/site/java" destdir="target/book/classes" classpathref="libraries"
           release="17" encoding="UTF-8" debug="true" includeantruntime="false">
      <compilerarg value="-proc:none"/>
    </javac>
    <copy todir="target/site/apidocs">
      <fileset dir="target/book/api/apidocs"/>
    </copy>
    <!-- The style sheet of Javadoc 17 asks for fonts that it does not ship. -->
    <touch file="target/site/apidocs/resources/fonts/dejavu.css" mkdirs="true" verbose="false"/>
    <java classname="org.bcoloring.site.trials.TrialTable" fork="true" failonerror="true" if:set="trials.write">
      <classpath path="target/book/classes:src/main/resources:target/woven/resources"/>
      <classpath refid="libraries"/>
      <arg file="."/>
    </java>
    <java classname="org.bcoloring.site.Book" fork="true" failonerror="true">
      <classpath path="target/book/classes:src/site/resources:src/main/resources:target/woven/resources"/>
      <classpath refid="libraries"/>
      <jvmarg line="-Dbcolor.contracts=true -XX:+UseSerialGC -XX:TieredStopAtLevel=1"/>
      <arg file="."/>
      <arg file="target/site"/>
    </java>
  </target>

  <!-- The book, and then the Checker Framework on its generator. -->
  <target name="checked" depends="book">
    <delete dir="target/book/nullness"/>
    <mkdir dir="target/book/nullness"/>
    <javac srcdir="src/site/java" destdir="target/book/nullness" fork="true" encoding="UTF-8" includeantruntime="false">
      <classpath refid="libraries"/>
      <compilerarg line="-processor org.checkerframework.checker.nullness.NullnessChecker"/>
      <compilerarg value="-J-XX:VMOptionsFile=${basedir}/config/checker-framework.options"/>
    </javac>
  </target>
</project>
