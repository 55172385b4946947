<!-- Ant targets that pom.xml runs, once assembly.xml has laid the application out in target/texelscope. -->
<project name="archives">
  <property name="target" location="${project.build.directory}"/>
  <property name="app" location="${target}/texelscope"/>

  <!-- JavaFX's jars are the only files that differ between systems. -->
  <macrodef name="archive">
    <attribute name="platform"/>
    <attribute name="javafx" default="${target}/javafx"/>
    <sequential>
      <delete file="${target}/texelscope-${project.version}-@{platform}.zip"/>
      <zip destfile="${target}/texelscope-${project.version}-@{platform}.zip">
        <zipfileset dir="${app}" prefix="texelscope-${project.version}" includes="bin/texelscope" filemode="755"/>
        <zipfileset dir="${app}" prefix="texelscope-${project.version}" excludes="bin/texelscope lib/javafx-*"/>
        <zipfileset dir="@{javafx}" prefix="texelscope-${project.version}/lib" includes="javafx-*-@{platform}.jar"/>
      </zip>
    </sequential>
  </macrodef>

  <!-- The jars of an older version would clash with the new ones. -->
  <target name="clear">
    <delete dir="${app}"/>
  </target>

  <target name="this-platform">
    <pathconvert property="platform">
      <fileset dir="${app}/lib" includes="javafx-base-*-*.jar"/>
      <regexpmapper from="javafx-base-[0-9.]+-(.+)\.jar$$" to="\1"/>
    </pathconvert>
    <archive platform="${platform}" javafx="${app}/lib"/>
  </target>

  <target name="other-platforms">
    <archive platform="win"/>
    <archive platform="mac"/>
    <archive platform="mac-aarch64"/>
  </target>

  <!-- Some libraries are automatic modules, which jlink cannot take. So the runtime holds only the JDK's. -->
  <target name="image">
    <property name="work" location="${target}/image-parts"/>
    <condition property="icon" value="ico">
      <os family="windows"/>
    </condition>
    <condition property="icon" value="icns" else="png">
      <os family="mac"/>
    </condition>
    <delete dir="${work}"/>
    <delete dir="${target}/image"/>
    <copy todir="${work}/files">
      <fileset dir="${app}" excludes="bin/** lib/**"/>
    </copy>
    <loadfile property="options" srcfile="${app}/bin/java-options">
      <filterchain>
        <linecontainsregexp>
          <regexp pattern="^-"/>
        </linecontainsregexp>
        <replaceregex pattern="$$" replace=" "/>
        <striplinebreaks/>
      </filterchain>
    </loadfile>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--strip-java-debug-attributes --no-header-files --no-man-pages --add-modules"/>
      <arg value="java.desktop,java.logging,java.naming,java.net.http,java.sql,jdk.charsets,jdk.incubator.vector,jdk.unsupported,jdk.zipfs"/>
      <arg value="--output"/>
      <arg file="${work}/runtime"/>
    </exec>
    <exec executable="${java.home}/bin/jpackage" dir="${work}" failonerror="true">
      <arg line="--type app-image --name Texelscope --dest ../image --runtime-image runtime --input files"/>
      <arg line="--module-path ../texelscope/lib --module org.texelscope/org.texelscope.cli.Main"/>
      <arg line="--icon files/icons/texelscope.${icon}"/>
      <!-- macOS refuses a version that starts with 0. The About box gives the real one. -->
      <arg line="--app-version 1.0"/>
      <arg value="--java-options"/>
      <arg value="${options} --add-modules=jdk.incubator.vector -XX:+UseSerialGC -Dtexelscope.home=$$APPDIR"/>
    </exec>
  </target>
</project>
